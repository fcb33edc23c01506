"""Superset's settings for `make dashboard`: one person, on loopback, with nothing kept afterwards."""
import os

SECRET_KEY = os.environ["SUPERSET_SECRET_KEY"]

# The dashboard needs these three settings in any Superset. Its queries read the filters through templates.
FEATURE_FLAGS = {"ENABLE_TEMPLATE_PROCESSING": True, "HORIZONTAL_FILTER_BAR": True}
# A spreadsheet would sum an empty cell as 0.
CSV_EXPORT = {"encoding": "utf-8", "na_rep": "#N/A"}
EXCEL_EXPORT = {"na_rep": "#N/A"}

LOG_LEVEL = "WARNING"
# Its charts load all at once, which the default of 5 requests a second would refuse.
RATELIMIT_ENABLED = False
# On a busy machine the last of them waits longer than the default of 60 seconds.
SUPERSET_WEBSERVER_TIMEOUT = 900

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
