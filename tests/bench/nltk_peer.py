"""Times NLTK on the job given as JSON on standard input, and prints the milliseconds."""

import json
import sys
import time

import nltk

job = json.load(sys.stdin)
sys.setrecursionlimit(100_000)
start = time.perf_counter()
grammar = nltk.CFG.fromstring(job["text"])
if "sentences" in job:
    parser = nltk.parse.LeftCornerChartParser(grammar)
    for sentence in job["sentences"]:
        try:
            count = sum(1 for _ in parser.parse(sentence["words"]))
        except ValueError:  # A word that the grammar lacks.
            count = 0
        assert count == sentence["count"]
else:
    grammar.chomsky_normal_form(flexible=True)
print(1000 * (time.perf_counter() - start))
