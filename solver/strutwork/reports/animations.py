"""Frames into a GIF, or into a video where ffmpeg is present."""

import itertools
import math
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from PIL import Image

from strutwork.errors import InputError
from strutwork.files.atomic import replacing
from strutwork.messages import message
from strutwork.reports.formats import ANIMATIONS, find_ffmpeg
from strutwork.text.decoding import FilePath

_COLOURS = 96
_SAMPLED_FRAMES = 12
# On Windows, a console would otherwise flash up over FreeCAD.
_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


def write_animation(
    path: FilePath, frames: Iterable[Image.Image], frames_per_second: float, rest: float = 0.0
) -> None:
    """Writes the format that the suffix names. Every frame takes the size of the first.

    The last frame stays for `rest` seconds more.
    """
    animation_format = ANIMATIONS.of(path)
    pictures = (frame.convert("RGB") for frame in _resting(frames, round(rest * frames_per_second)))
    first = next(pictures)
    others = (picture.resize(first.size) for picture in pictures)
    with replacing(path) as draft:
        (_write_gif if animation_format == "gif" else _write_video)(draft, first, others, frames_per_second)


def _resting(frames: Iterable[Image.Image], repeats: int) -> Iterator[Image.Image]:
    last: list[Image.Image] = []
    for frame in frames:
        last = [frame]
        yield frame
    yield from last * repeats


def _write_gif(path: Path, first: Image.Image, rest: Iterator[Image.Image], rate: float) -> None:
    """All frames share one palette, so that what stands still neither flickers nor is stored again."""
    held = [
        frame.quantize(method=Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
        for frame in itertools.chain([first], rest)
    ]
    palette = _palette_of(held[:: math.ceil(len(held) / _SAMPLED_FRAMES)])
    head, *tail = (frame.convert("RGB").quantize(palette=palette, dither=Image.Dither.NONE) for frame in held)
    head.save(path, save_all=True, append_images=tail, duration=round(1000 / rate), loop=0)


def _palette_of(frames: Sequence[Image.Image]) -> Image.Image:
    width, height = frames[0].size
    strip = Image.new("RGB", (width, height * len(frames)))
    for row, frame in enumerate(frames):
        strip.paste(frame, (0, row * height))
    return strip.quantize(_COLOURS, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)


def _write_video(path: Path, first: Image.Image, rest: Iterator[Image.Image], rate: float) -> None:
    source = f"-f rawvideo -pix_fmt rgb24 -s {first.width}x{first.height} -r {rate} -i -"
    # Players want 4:2:0 colour, which wants an even width and height.
    target = "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white -pix_fmt yuv420p"
    program = find_ffmpeg() or "ffmpeg"
    command = [program, "-y", "-loglevel", "error", *source.split(), *target.split(), f"file:{path}"]
    with tempfile.TemporaryFile() as log:
        try:
            ffmpeg = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=log, stderr=log, creationflags=_NO_WINDOW
            )
        except OSError as error:
            raise InputError(
                message("'{program}' could not be started: {reason}", program=program, reason=error.strerror)
            ) from None
        assert ffmpeg.stdin is not None
        try:
            # Where ffmpeg has given up, its pipe is broken; Windows calls that an invalid argument.
            with suppress(OSError), ffmpeg.stdin as pipe:
                for frame in itertools.chain([first], rest):
                    pipe.write(frame.tobytes())
        finally:
            status = ffmpeg.wait()
        if status:
            log.seek(0)
            said = log.read().decode(errors="replace").strip() or f"it ended with status {status}"
            raise InputError(message("ffmpeg could not write the video: {said}", said=said))
