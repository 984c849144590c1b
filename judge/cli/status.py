"""Exit statuses. The larger one wins when there are several."""

AS_EXPECTED = 0
NOT_AS_EXPECTED = 1
BROKEN = 2
INTERRUPTED = 130
PIPE_CLOSED = 141
