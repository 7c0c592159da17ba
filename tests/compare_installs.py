"""For .ci/check-install: each installed `vdexserver` must answer byte for byte as the checkout does."""

import sys
import tempfile

from tests.support import ROOT, http, running_server

PATHS = [
    "/",
    "/health",
    "/api/v1/vocabularies?limit=1000",
    "/api/v1/search?q=educacion",
    "/api/v1/profiles/nl-lom",
    "/api/v1/openapi.json",
    "/api/v1/vocabularies/etb-lre/taxonpath?id=441",
    "/vocabularies/etb-lre?format=turtle",
    "/vocabularies/etb-lre/terms/441?format=html",
    "/vdex/vdex_context_czp_20060628.xml",
    "/reconcile",
    "/rest/v1/vocabularies?lang=es",
    *(f"/{path.relative_to(ROOT)}" for path in (ROOT / "static").rglob("*") if path.is_file()),
]


def answers(*command):
    with tempfile.TemporaryDirectory() as cache:
        # Without PYTHONPATH, an installation cannot borrow from the checkout.
        env = {"PYTHONPATH": "", "VDEXSERVER_CACHE_DIR": cache}
        with running_server("--base-url", "http://localhost/", command=command, env=env) as server:
            found = {path: http(server.url + path, {"Accept-Language": "es"}) for path in PATHS}
    assert not (failed := [path for path, answer in found.items() if answer.status != 200]), failed
    return {path: answer.body for path, answer in found.items()}


if __name__ == "__main__":
    expected = answers(sys.executable, "-m", "vdexserver")
    for program in sys.argv[1:]:
        differing = [path for path, body in answers(program).items() if body != expected[path]]
        assert not differing, (program, differing)
        print(f"{program} gives the checkout's {len(PATHS)} answers.")
