"""Small archives and recordings, made in memory."""

import io
import struct
import tarfile
import warnings
import zipfile


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as opened, warnings.catch_warnings(action="ignore"):
        for name, content in files.items() if isinstance(files, dict) else files:
            opened.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def tarred(files, format=tarfile.PAX_FORMAT):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=format) as opened:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            if isinstance(content, str):
                entry.type, entry.linkname, content = tarfile.SYMTYPE, content, b""
            entry.size = len(content)
            opened.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


def chunk(name, data, order="little", size=None):
    stated = len(data) if size is None else size
    return name + stated.to_bytes(4, order) + data + bytes(len(data) % 2)


def wave_format(tag=1, channels=2, rate=48000, bits=16, more=b""):
    block = channels * bits // 8
    fields = struct.pack("<HHIIHH", tag, channels, rate, rate * block, block, bits)
    return chunk(b"fmt ", fields + more)


def wave(*chunks):
    return chunk(b"RIFF", b"WAVE" + b"".join(chunks))


def rf64(sound, *chunks):
    rest = b"".join(chunks) + chunk(b"data", sound, size=0xFFFFFFFF)
    sizes = chunk(b"ds64", struct.pack("<QQQI", 40 + len(rest), len(sound), 0, 0))
    return chunk(b"RF64", b"WAVE" + sizes + rest, size=0xFFFFFFFF)


def broadcast(version=2):
    fields = (b"Oral history", b"Archive", b"R-7", b"1961-04-12", b"09:07:00", 480, version)
    fixed = struct.pack("<256s32s32s10s8sQH64s5h180x", *fields, b"", -2300, *[0x7FFF] * 4)
    return chunk(b"bext", fixed + b"A=PCM\r\n")


def common(frames=12, bits=16, more=b"", rate=b"\x40\x0e\xac\x44"):
    return chunk(b"COMM", struct.pack(">hIh10s", 2, frames, bits, rate) + more, "big")


def aiff(*chunks, kind=b"AIFF"):
    return chunk(b"FORM", kind + b"".join(chunks), "big")


FORMAT, DATA = wave_format(), chunk(b"data", bytes(48))
SOUND, VERSION = chunk(b"SSND", bytes(56), "big"), chunk(b"FVER", b"\xa2\x80\x51\x40", "big")
