"""A cap on how many slow requests of one kind a worker takes at a time."""

import threading

from werkzeug.exceptions import TooManyRequests

from vdexserver.model.messages import Message


class Lane:
    """Lets so many requests in at a time, and refuses the next at once."""

    def __init__(self, most: int, occupation: Message) -> None:
        self._refusal = Message(
            "This worker is busy with {most} {occupation}. Try again in a moment.",
            most=most,
            occupation=occupation,
        )
        self._free = threading.BoundedSemaphore(most)

    def __enter__(self) -> None:
        if not self._free.acquire(blocking=False):
            raise TooManyRequests(self._refusal, retry_after=1)

    def __exit__(self, *exception: object) -> None:
        self._free.release()
