"""Checking a profile against a real controller. It only reads.

`survey` collects what the controller answers, through one of the `routes`. `evidence` gives that
its meaning, `doubts` and `assumptions` judge it, and `report` puts it into words.
"""
