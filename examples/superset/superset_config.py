"""Superset's settings for `make dashboard`: one person, on loopback, with nothing kept afterwards."""
import os

SECRET_KEY = os.environ["SUPERSET_SECRET_KEY"]
FEATURE_FLAGS = {"HORIZONTAL_FILTER_BAR": True}
LOG_LEVEL = "WARNING"
# Its charts load all at once, which the default of 5 requests a second would refuse.
RATELIMIT_ENABLED = False
