"""Prints the seconds that pandas takes to read a log, without its start-up, and the median RSRP."""

import sys
import time

import pandas

start = time.perf_counter()
table = pandas.read_csv(sys.argv[1])
print(time.perf_counter() - start, table["RSRP"].median())
