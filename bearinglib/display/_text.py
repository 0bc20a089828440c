"""Numbers as text, and labels for where there is no TeX: a widget, a screen reader, a CSV."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from html import escape, unescape

from matplotlib.mathtext import get_unicode_index

MATHS = re.compile(r"\$([^$]+)\$")
# An equation that was added between two released ones has a letter.
NUMBER = r"\d+\.\d+(?:[a-z](?=\)))?"
_AND = r"(?:,\s+|,?\s+(?:and|or)\s+|\s+to\s+|–)"
_PANEL = rf"{NUMBER}(?:\([a-z]\))?"
MENTION = re.compile(
    rf"(?:Eqs?\.|Equations?)\s+\({NUMBER}\)(?:{_AND}\({NUMBER}\))*"
    rf"|(?P<kind>Figure|Exercise|Problem)(?:\s+{NUMBER}|s\s+{_PANEL}(?:{_AND}{_PANEL})*)"
)
_TOKEN = re.compile(r"\\[a-zA-Z]+\s*|\\.|.")
_ACCENTS = {"hat": "\u0302", "bar": "\u0304", "tilde": "\u0303", "dot": "\u0307"}
_FONTS = {"text", "mathrm", "mathbf", "mathit", "operatorname"}
_SPELLED = {"−": "-", "–": "-", "∞": "inf", "°": " deg", "√": "sqrt", "²": "^2", "³": "^3"}
_SPELLED |= {"×": "*", "·": "*", "≤": "<=", "≥": ">=", "’": "'", "ℓ": "l"}
_SPELLED |= {accent: f"_{name}\0" for name, accent in _ACCENTS.items()}


@lru_cache(maxsize=1024)
def as_html(label: str) -> str:
    r"""The label as HTML, with Greek letters and subscripts for its maths.

    >>> as_html(r"Stress $\sigma_\theta$ < 1")
    'Stress σ<sub>θ</sub> &lt; 1'
    """
    parts = MATHS.split(label)
    parts[::2] = [escape(words, quote=False) for words in parts[::2]]
    parts[1::2] = [_group(iter(_TOKEN.findall(maths))) for maths in parts[1::2]]
    return re.sub(" +", " ", "".join(parts).replace("<sup>∘</sup>", "°"))


def as_markdown(text: str) -> str:
    """The text on one line, with all but its maths escaped."""
    parts = MATHS.split(" ".join(text.split()))
    parts[::2] = [re.sub(r"([\\`*_<>\[\]|&$])", r"\\\1", words) for words in parts[::2]]
    parts[1::2] = ["$" + maths.replace("|", r"\vert ") + "$" for maths in parts[1::2]]
    return "".join(parts)


def as_unicode(label: str) -> str:
    r"""The label on one line.

    >>> as_unicode(r"$p_\mathrm{ave}t/(4GS^2\varepsilon_c)$")
    'p_ave t/(4GS²ε_c)'
    """
    text = as_html(label).replace("<sup>2</sup>", "²").replace("<sup>3</sup>", "³")
    text = re.sub(r"</su[bp]>(?=\w)", " ", text).replace("<sub>", "_").replace("<sup>", "^")
    return unescape(re.sub(r"</su[bp]>", "", text))


def as_ascii(label: str) -> str:
    r"""The label with its symbols spelled out. Letters of other alphabets stay as they are.

    >>> as_ascii(r"Load $\hat P$ at $\lambda R=2$")
    'Load P_hat at lambda R = 2'
    """
    # A name is set off by a space only from a neighboring letter or digit.
    text = re.sub("[α-ωΑ-ΡΣ-Ωϑϕϵ]", _greek_name, as_unicode(label))
    text = text.translate(str.maketrans(_SPELLED))
    return re.sub(r"(?<=[^\W_])\0+(?=[^\W_])", " ", text).replace("\0", "")


def number_text(value: float, spec: str) -> str:
    """Format a number, with no minus zero and no exponent below ten million."""
    # Rounding twice keeps an exact tie, such as 1.125, from hanging on the last bit.
    text = format(float(f"{value:.10g}"), spec if spec.startswith(("+", ",")) else "z" + spec)
    if spec.endswith("g") and "e+" in text and abs(value) < 1e7:
        return f"{float(text):.0f}"
    return text


def _greek_name(letter: re.Match[str]) -> str:
    words = unicodedata.name(unicodedata.normalize("NFKC", letter[0])).lower().split()
    name = words[-1].replace("lamda", "lambda")
    return "\0" + (name.title() if "capital" in words else name) + "\0"


def _group(tokens: Iterator[str]) -> str:
    text = ""
    for token in tokens:
        if token == "}":
            break
        text += _atom(token, tokens)
    return text


def _atom(token: str, tokens: Iterator[str]) -> str:
    def argument() -> str:
        return _atom(next((each for each in tokens if each != " "), ""), tokens)

    def bracketed() -> str:
        text = argument()
        return text if text.isalnum() else f"({text})"

    name = token[1:].strip() if token.startswith("\\") else None
    if token == "{":
        return _group(tokens)
    if token in ("_", "^"):
        return "<{0}>{1}</{0}>".format("sub" if token == "_" else "sup", argument())
    if name is None:
        text = escape(token, quote=False).replace("-", "−")
        return f" {text} " if token in ("=", "<", ">") else text
    if name in _FONTS:
        return argument()
    if name in ("left", "right", "!"):
        return ""
    if name in _ACCENTS:
        return argument() + _ACCENTS[name]
    if name in ("frac", "tfrac", "dfrac"):
        return f"{bracketed()}/{bracketed()}"
    if name == "sqrt":
        return f"√({argument()})"
    if name in ("", ",", ";", "quad"):
        return " "
    try:
        return escape(chr(get_unicode_index(f"\\{name}")))
    except ValueError:
        return escape(name) + " " * token.endswith(" ")
