"""The book's numbered equations. Run with a chapter's number to list them."""

import sys

from tools import chapters, numbering


def numbered(path):
    """Each equation's TeX, by its number and fingerprint with a colon between."""
    equations = {}
    for tex in chapters.prose(path).split("$$")[1::2]:
        if tag := numbering.DEFINITIONS["equation"][1].search(tex):
            equations[f"{tag[1]}:{numbering.fingerprint(tex)}"] = tex.strip()
    return equations


if __name__ == "__main__":
    for fingerprint, tex in numbered(chapters.find(sys.argv[1])).items():
        print(f"{fingerprint}\n{tex}\n")
