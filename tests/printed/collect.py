"""Print the fingerprints on the tests that pytest collects from a folder and does not skip."""

import sys

import pytest


class Printer:
    def pytest_collection_finish(self, session):
        for item in session.items:
            if not any(map(item.get_closest_marker, ("skip", "skipif", "xfail"))):
                for mark in item.iter_markers("printed"):
                    print(*mark.args, file=sys.stderr)


if __name__ == "__main__":
    sys.exit(pytest.main(["--collect-only", "-q", sys.argv[1]], [Printer()]))
