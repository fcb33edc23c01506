"""Superset's settings for `make dashboard`: one person, on loopback, with nothing kept afterwards."""
import os

SECRET_KEY = os.environ["SUPERSET_SECRET_KEY"]
FEATURE_FLAGS = {"HORIZONTAL_FILTER_BAR": True}
LOG_LEVEL = "WARNING"
# Its charts load all at once, which the default of 5 requests a second would refuse.
RATELIMIT_ENABLED = False
# On a busy machine the last of them waits longer than the default of 60 seconds.
SUPERSET_WEBSERVER_TIMEOUT = 300

# Superset's own policy lets the browser fetch a tracking pixel and maps. This one allows no other host.
TALISMAN_CONFIG = {
    "content_security_policy": {
        "default-src": ["'self'"],
        "base-uri": ["'self'"],
        "object-src": "'none'",
        "img-src": ["'self'", "blob:", "data:"],
        "worker-src": ["'self'", "blob:"],
        "style-src": ["'self'", "'unsafe-inline'"],
        "script-src": ["'self'", "'strict-dynamic'"],
    },
    "content_security_policy_nonce_in": ["script-src"],
    "force_https": False,
    "session_cookie_secure": False,
}
