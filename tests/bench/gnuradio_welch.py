"""The peer of the scan benchmark: a Welch spectrum and a power history in GNU Radio.

Usage: gnuradio_welch.py FILE.cs16. Prints the flowgraph's run time in seconds, which leaves out
Python's start-up, and the mean power in dBFS.
"""

import math
import sys
import time

from gnuradio import blocks, fft, gr
from gnuradio.fft import window

FFT_SIZE = 4096
FRAMES_PER_AVERAGE = 256
# With its default buffers the flowgraph runs about three times slower.
BUFFER_SAMPLES = 1 << 18


def main(path: str) -> None:
    graph = gr.top_block()
    source = blocks.file_source(2 * gr.sizeof_short, path, False)
    to_complex = blocks.interleaved_short_to_complex(True, False, 32768.0)
    to_frames = blocks.stream_to_vector(gr.sizeof_gr_complex, FFT_SIZE)
    transform = fft.fft_vcc(FFT_SIZE, True, window.hann(FFT_SIZE), False, 1)
    bin_power = blocks.complex_to_mag_squared(FFT_SIZE)
    average = blocks.integrate_ff(FRAMES_PER_AVERAGE, FFT_SIZE)
    spectrum = blocks.vector_sink_f(FFT_SIZE)
    sample_power = blocks.complex_to_mag_squared(1)
    integrate = blocks.integrate_ff(FFT_SIZE, 1)
    history = blocks.vector_sink_f(1)

    for block in (source, to_complex, sample_power):
        block.set_min_output_buffer(BUFFER_SAMPLES)
    for block in (to_frames, transform, bin_power):
        block.set_min_output_buffer(BUFFER_SAMPLES // FFT_SIZE)
    bin_power.set_min_output_buffer(2 * FRAMES_PER_AVERAGE)

    graph.connect(source, to_complex, to_frames, transform, bin_power, average, spectrum)
    graph.connect(to_complex, sample_power, integrate, history)

    start = time.perf_counter()
    graph.run()
    seconds = time.perf_counter() - start
    sums = history.data()
    print(seconds, 10 * math.log10(sum(sums) / (len(sums) * FFT_SIZE)))


if __name__ == "__main__":
    main(sys.argv[1])
