"""Settings, finding and grouping files, source resolution, snapshots and reload."""
