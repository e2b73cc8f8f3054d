"""How the ledger compresses and hashes what it keeps."""

from hashlib import blake2b
from threading import local

from zstandard import ZstdCompressor, ZstdDecompressor


class _Codecs(local):  # they are quicker when reused, and not safe to share between threads
    def __init__(self) -> None:
        self.compressor = ZstdCompressor(level=1, write_checksum=True)
        self.decompressor = ZstdDecompressor()


_CODECS = _Codecs()


def pack(data: bytes) -> bytes:
    """One Zstandard frame."""
    return _CODECS.compressor.compress(data)


def unpack(frame: bytes) -> bytes:
    """What `pack` was given."""
    return _CODECS.decompressor.decompress(frame)


def digest(data: bytes) -> bytes:
    """16 bytes that stand for `data`."""
    return blake2b(data, digest_size=16).digest()
