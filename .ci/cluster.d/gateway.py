"""Takes a port and a site. Serves the counter of a site's gateway, which sees 200 requests a second for each service."""
import sys
import time
from http.server import BaseHTTPRequestHandler, HTTPServer

port, site = int(sys.argv[1]), sys.argv[2]
started = time.monotonic()


class Metrics(BaseHTTPRequestHandler):
    def do_GET(self):
        count = int(200 * (time.monotonic() - started))
        self.send_response(200)
        self.send_header("Content-Type", "text/plain; version=0.0.4")
        self.end_headers()
        for app in ("tiles", "voice"):
            self.wfile.write(f'requests_total{{site="{site}",app="{app}"}} {count}\n'.encode())


HTTPServer(("127.0.0.1", port), Metrics).serve_forever()
