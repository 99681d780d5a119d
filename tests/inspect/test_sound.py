"""WAVE and AIFF."""

import io
import struct
import wave as standard_wave

import pytest

from archives import (
    DATA,
    FORMAT,
    SOUND,
    VERSION,
    aiff,
    broadcast,
    chunk,
    common,
    rf64,
    wave,
    wave_format,
)

PLAIN = wave(FORMAT, DATA)
INFO = chunk(b"LIST", b"INFO" + chunk(b"INAM", b"Reel 7\0"))
EXTENSIBLE = wave_format(0xFFFE, bits=32, more=struct.pack("<HHIH14x", 22, 24, 3, 1))
ODD = wave_format(channels=1, bits=8) + chunk(b"data", b"\x80")
LARGE = rf64(bytes(48), FORMAT)
MARKERS = chunk(b"MARK", b"\0\2" + (bytes(6) + b"\2ab\0") * 2, "big")
COMMENTS = chunk(b"COMT", b"\0\2" + (bytes(6) + b"\0\3abc\0") * 2, "big")
BROKEN, INVALID = "not-well-formed", "not-valid"


def written():
    with standard_wave.open(buffer := io.BytesIO(), "wb") as file:
        file.setparams((1, 3, 96000, 0, "NONE", ""))
        file.writeframes(bytes(3 * 960))
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.wav", written(), {"sample_rate": 96000, "bit_depth": 24, "duration": 0.01}),
        ("a.wav", wave(FORMAT, INFO, DATA), {"title": "Reel 7", "frames": 12, "channels": 2}),
        ("a.wav", wave(EXTENSIBLE, DATA), {"encoding": "PCM", "bit_depth": 24, "channel_mask": 3}),
        ("a.wav", rf64(bytes(48), FORMAT), {"profiles": ["RF64", "PCMWAVEFORMAT"], "frames": 12}),
        ("a.wav", wave(broadcast(), FORMAT, DATA), {"profiles": ["PCMWAVEFORMAT", "BWF"]}),
        ("a.wav", wave(wave_format(0x55), chunk(b"fact", b"\7\0\0\0"), DATA), {"frames": 7}),
        ("a.wav", wave(FORMAT, chunk(b"LIST", b"own \1"), DATA), {}),
        ("a.wav", b"RIFF\x25\0\0\0WAVE" + ODD[:-1], {"frames": 1}),
        ("a.aif", aiff(common(), SOUND), {"sample_rate": 44100, "frames": 12, "bit_depth": 16}),
        ("a.aif", aiff(common(0), chunk(b"NAME", b"Reel", "big")), {"title": "Reel"}),
        ("a.aif", aiff(common(), MARKERS, COMMENTS, SOUND), {"markers": 2}),
        ("a.aif", aiff(VERSION, common(more=b"NONE\2no\0"), SOUND, kind=b"AIFC"), {"frames": 12}),
        (
            "a.aifc",
            aiff(VERSION, common(more=b"sowt\0\0"), SOUND, kind=b"AIFC"),
            {"byte_order": "little-endian", "profiles": ["AIFF-C"]},
        ),
    ],
)
def test_a_sound_recording_is_described(judge, name, content, expected):
    file, rules = judge(name, content)
    assert (file.status, rules, file.ingest_level) == ("valid", [], 4)
    assert file.properties.items() >= expected.items()


def test_the_broadcast_extension_is_read(judge):
    described = judge("a.wav", wave(broadcast(), FORMAT, DATA))[0].properties["bwf"]
    assert (described["description"], described["date"]) == ("Oral history", "1961-04-12")
    assert (described["loudness_value"], described["coding_history"]) == (-23, "A=PCM")
    assert "loudness_range" not in described


FAULTS = {
    "cut.wav": (PLAIN[:-3], BROKEN, "audio.truncated"),
    "cut between chunks.wav": (wave(FORMAT, DATA, INFO)[: len(PLAIN)], BROKEN, "audio.truncated"),
    "cut in the format.wav": (PLAIN[:25], BROKEN, "audio.truncated"),
    "cut rf64.wav": (rf64(bytes(48), FORMAT)[:-2], BROKEN, "audio.truncated"),
    "no ds64.wav": (b"RF64" + PLAIN[4:], BROKEN, "audio.structure"),
    "not riff.wav": (b"RIFG" + PLAIN[4:], BROKEN, "audio.structure"),
    "not wave.wav": (PLAIN.replace(b"WAVE", b"WAVY"), BROKEN, "audio.structure"),
    "no data.wav": (wave(FORMAT), BROKEN, "audio.structure"),
    "no format.wav": (wave(DATA), BROKEN, "audio.structure"),
    "unpadded.wav": (wave(chunk(b"JUNK", b"x")[:-1], FORMAT, DATA), BROKEN, "audio.structure"),
    "control.wav": (wave(FORMAT, DATA, chunk(b"a\x1fbc", b"")), BROKEN, "audio.structure"),
    "list.wav": (wave(FORMAT, INFO.replace(b"\7", b"\x70"), DATA), BROKEN, "audio.structure"),
    "short bext.wav": (wave(chunk(b"bext", bytes(99)), FORMAT, DATA), BROKEN, "audio.chunk"),
    "short format.wav": (wave(wave_format(0xFFFE), DATA), BROKEN, "audio.chunk"),
    "late format.wav": (wave(DATA, FORMAT), INVALID, "audio.chunk"),
    "data twice.wav": (wave(FORMAT, DATA, DATA), INVALID, "audio.chunk"),
    "no rate.wav": (wave(wave_format(rate=0), DATA), INVALID, "audio.chunk"),
    "cues.wav": (wave(FORMAT, DATA, chunk(b"cue ", b"\2\0\0\0")), INVALID, "audio.chunk"),
    "link.wav": (wave(FORMAT, DATA, chunk(b"link", b"<a>")), INVALID, "audio.chunk"),
    "peaks.wav": (wave(FORMAT, DATA, chunk(b"levl", bytes(120))), INVALID, "audio.chunk"),
    "extension.wav": (wave(wave_format(more=b"\4\0ab"), DATA), INVALID, "audio.chunk"),
    "label.wav": (
        wave(FORMAT, DATA, chunk(b"LIST", b"adtl" + chunk(b"ltxt", bytes(8)))),
        INVALID,
        "audio.chunk",
    ),
    "table.wav": (LARGE[:44] + b"\1" + LARGE[45:], INVALID, "audio.chunk"),
    "two sizes.wav": (
        b"RF64" + struct.pack("<I12sQ", len(LARGE) - 8, LARGE[8:20], 999) + LARGE[28:],
        INVALID,
        "audio.chunk",
    ),
    "piped.wav": (wave(FORMAT, chunk(b"data", b"", size=2**32 - 1)), BROKEN, "audio.structure"),
    "tail.wav": (PLAIN + b"TAG", "valid", "audio.irregular"),
    "half a sample.wav": (wave(FORMAT, chunk(b"data", bytes(6))), "valid", "audio.irregular"),
    "cut.aif": (aiff(common(), SOUND)[:-1], BROKEN, "audio.truncated"),
    "no common.aif": (aiff(SOUND), BROKEN, "audio.structure"),
    "no sound.aif": (aiff(common()), BROKEN, "audio.structure"),
    "no version.aifc": (
        aiff(common(more=b"NONE\0\0"), SOUND, kind=b"AIFC"),
        BROKEN,
        "audio.structure",
    ),
    "too few frames.aif": (aiff(common(13), SOUND), INVALID, "audio.chunk"),
    "common twice.aif": (aiff(common(), common(), SOUND), INVALID, "audio.chunk"),
    "markers.aif": (aiff(common(0), MARKERS.replace(b"\2a", b"\4a")), INVALID, "audio.chunk"),
    "comments.aif": (aiff(common(0), COMMENTS.replace(b"\2", b"\3")), INVALID, "audio.chunk"),
    "instrument.aif": (aiff(common(0), chunk(b"INST", bytes(6), "big")), INVALID, "audio.chunk"),
    "compression.aifc": (
        aiff(VERSION, common(0, more=b"NONE\7a"), kind=b"AIFC"),
        INVALID,
        "audio.chunk",
    ),
    "depth.aif": (aiff(common(bits=33), SOUND), INVALID, "audio.chunk"),
    "rate.aif": (aiff(common(rate=b"\xc0\x0e\xac"), SOUND), INVALID, "audio.chunk"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_one_fault_gives_one_finding(judge, name):
    content, status, rule = FAULTS[name]
    file, rules = judge(name, content)
    assert (file.status, [each for each in rules if each != "inspect.extension"]) == (
        status,
        [rule],
    )
