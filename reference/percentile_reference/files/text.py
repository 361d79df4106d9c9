"""Text files as people save them, and output that is replaced in one step."""

import codecs
import os
import warnings
from pathlib import Path

from .. import limits
from ..errors import InputError

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, limit: int) -> str:
    """Decode a file by its byte-order mark, else as UTF-8 or UTF-16, else as Windows-1252 with a warning."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot read: {getattr(error, 'strerror', error)}") from None
    limits.check(len(data), limit, f"{path}: the size in bytes")
    chosen = encoding_of(data)
    try:
        text = data.decode(chosen or "utf-8")
    except UnicodeDecodeError as error:
        # The place counts from the end of a UTF-8 mark, which `error.object` lacks too.
        line = error.object[: error.start].decode(chosen or "utf-8", "replace").count("\n") + 1
        problem = f"{path}:{line}: byte 0x{error.object[error.start]:02X} is not valid {error.encoding.upper()}"
        text = "" if chosen else _windows_1252(data)
        if not text:
            raise InputError(f"{problem}; save the file as UTF-8") from None
        warnings.warn(f"{problem}; the file was read as Windows-1252", stacklevel=2)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{path}:{line}: a NUL character; this is not a text file")
    return text.lstrip("\ufeff").removesuffix("\x1a")


def encoding_of(head: bytes, stated: str | None = None) -> str | None:
    """By the byte-order mark, else as stated, else UTF-16 if it looks so."""
    return next((name for mark, name in _MARKS if head.startswith(mark)), stated or _unmarked_utf16(head))


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:400]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) * 4 <= len(head):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _windows_1252(data: bytes) -> str:
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        return ""


def write_text(path: Path, text: str) -> None:
    """Replace the file whole or not at all."""
    data = text.encode("utf-8", "backslashreplace")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # /dev/stdout or a pipe must not be replaced
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.urandom(4).hex()}")
        try:
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot write: {error.strerror}") from None
