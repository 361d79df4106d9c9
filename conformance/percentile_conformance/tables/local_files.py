"""From what the user named to a file that can be read twice; and from that, to UTF-8. Nothing is held in memory."""

import codecs
import gzip
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from functools import partial
from io import BufferedIOBase
from pathlib import Path
from tempfile import mkdtemp
from typing import IO

from percentile_reference import limits
from percentile_reference.errors import InputError
from percentile_reference.files.text import encoding_of

from .options import STDIN

_CHUNK = 2**20
_ADVICE = "name its encoding with --encoding, such as cp1252, cp1251 or shift_jis"
_UNREAD = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls), or one with a password; save it as .xlsx or CSV",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it, or pipe it to --table NAME=-",
    b"\xfd7zXZ": "compressed with xz; unpack it, or pipe it to --table NAME=-",
    b"BZh91AY": "compressed with bzip2; unpack it, or pipe it to --table NAME=-",
}
# Western languages have no such runs of letters beyond ASCII; Cyrillic, Greek and East Asian code pages do.
_NOT_WESTERN = re.compile(rb"[\xc0-\xff]{5}")
# A Latin letter, a dash or quote, or any three characters in a row. Other pairs of bytes occur by chance.
_UTF8 = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]|(?:[\xc6-\xf4][\x80-\xbf]{1,3}){3}")


def new_file(scratch: Path, name: str) -> Path:
    return Path(mkdtemp(dir=scratch), name)


def chunks(file: IO[bytes] | BufferedIOBase) -> Iterator[bytes]:
    return iter(partial(file.read, _CHUNK), b"")


def head_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(400)


def local_file(path: Path, origin: str, scratch: Path) -> Path:
    """Its content says whether it is compressed; its name does not."""
    if path == STDIN:
        if sys.stdin is None or sys.stdin.isatty():
            raise InputError("a table is to come from standard input, but nothing is piped in")
        path = _saved(chunks(sys.stdin.buffer), f"{origin}: the size in bytes", scratch)
    elif not path.is_file():
        with path.open("rb") as pipe:
            path = _saved(chunks(pipe), f"{origin}: the size in bytes", scratch)
    limits.check(path.stat().st_size, limits.TABLE_BYTES, f"{origin}: the size in bytes")
    if head_of(path).startswith(b"\x1f\x8b"):
        try:
            with gzip.open(path) as packed:
                path = _saved(chunks(packed), f"{origin}: the decompressed size in bytes", scratch)
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise InputError(f"{origin}: the gzip file is damaged or cut short: {error}") from None
    head = head_of(path)
    if what := next((what for mark, what in _UNREAD.items() if head.startswith(mark)), None):
        raise InputError(f"{origin}: this is {what}")
    return path


def _saved(parts: Iterable[bytes], what: str, scratch: Path, limit: int | None = None) -> Path:
    path = new_file(scratch, "copy")
    with path.open("wb") as file:
        for part in parts:
            limits.check(file.tell() + len(part), limit or limits.UNPACKED_BYTES, what)
            file.write(part)
    return path


def as_utf8(path: Path, origin: str, encoding: str | None, scratch: Path) -> tuple[Path, list[str]]:
    """The file itself if it is UTF-8 already, or else a copy; and a note if the encoding was assumed."""
    chosen = encoding_of(head_of(path), encoding)
    try:
        "".encode(chosen or "utf-8")
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {encoding!r}") from None

    def copy(source_encoding: str) -> Path:
        parts = (text.encode() for text in _decoded(path, origin, source_encoding))
        return _saved(parts, f"{origin}: the size in bytes as UTF-8", scratch, limits.TABLE_BYTES)

    if chosen and codecs.lookup(chosen).name not in ("utf-8", "utf-8-sig"):
        return copy(chosen), []
    try:
        for _ in _decoded(path, origin, "utf-8"):
            pass
    except _Undecodable:
        if chosen or not _may_be_windows_1252(path):
            raise
        return copy("cp1252"), ["it is not UTF-8, and was read as Windows-1252; --encoding names another"]
    return path, []


class _Undecodable(InputError):
    pass


def _decoded(path: Path, origin: str, encoding: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()

    def line_after(parts: int, rest: str) -> int:
        with path.open("rb") as again:
            return again.read(parts * _CHUNK).decode(encoding, "replace").count("\n") + rest.count("\n") + 1

    with path.open("rb") as file:
        for done in range(path.stat().st_size // _CHUNK + 1):
            part = file.read(_CHUNK)
            try:
                text = decoder.decode(part, final=len(part) < _CHUNK)
            except UnicodeDecodeError as error:
                line = line_after(done, error.object[: error.start].decode(encoding, "replace"))
                problem = f"byte 0x{error.object[error.start]:02X} is not valid {encoding.upper()}"
                raise _Undecodable(f"{origin}:{line}: {problem}; {_ADVICE}") from None
            except UnicodeError as error:
                raise _Undecodable(f"{origin}:1: {error}; {_ADVICE}") from None
            if "\0" in text:
                line = line_after(done, text.partition("\0")[0])
                raise InputError(f"{origin}:{line}: a NUL character; this is not a text file")
            yield text


def _may_be_windows_1252(path: Path) -> bool:
    """Not if some of it is UTF-8, which would be garbled."""
    with path.open("rb") as file:
        return not any(_UTF8.search(part) or _NOT_WESTERN.search(part) for part in chunks(file) if not part.isascii())
