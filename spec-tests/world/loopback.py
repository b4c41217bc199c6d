"""A web server on the loopback interface. Its routes wait for events, never for a time."""

import gzip
import ssl
import threading
from collections import defaultdict
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from harness import PATIENCE


class Server(ThreadingHTTPServer):
    request_queue_size = 4096

    def __init__(self, tls: ssl.SSLContext | None = None) -> None:
        super().__init__(("127.0.0.1", 0), Routes)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.server_port}"
        self.requests: list[str] = []
        self.barrier = threading.Barrier(1)
        self._events: defaultdict[str, threading.Event] = defaultdict(threading.Event)
        self._lock = threading.Lock()
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def event(self, name: str) -> threading.Event:
        with self._lock:
            return self._events[name]

    def stop(self) -> None:
        self.shutdown()
        self.server_close()


class Routes(BaseHTTPRequestHandler):
    """A request for /NAME is served by route_NAME."""

    protocol_version = "HTTP/1.1"
    server: Server

    def do_GET(self) -> None:
        self.server.requests.append(f"{self.command} {self.path}")
        address = urlsplit(self.path)
        self.query = dict(parse_qsl(address.query))
        self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        try:
            getattr(self, "route_" + address.path.split("/")[1])()
        except ConnectionError:
            self.close_connection = True

    do_POST = do_GET

    def log_message(self, format: str, *arguments: object) -> None:
        pass

    def reply(self, body: bytes, status: int = 200, headers: dict[str, str] | None = None) -> None:
        self.send_response(status)
        for key, value in {"Content-Length": str(len(body)), **(headers or {})}.items():
            self.send_header(key, value)
        self.end_headers()
        self.wfile.write(body)

    def route_say(self) -> None:
        self.reply(self.query["text"].encode())

    def route_path(self) -> None:
        self.reply(self.path.encode())

    def route_echo(self) -> None:
        self.reply(f"{self.command} {self.headers['Content-Type']} ".encode() + self.body)

    def route_bytes(self) -> None:
        self.reply(bytes.fromhex(self.query["hex"]), headers={"Content-Type": self.query["kind"]})

    def route_status(self) -> None:
        self.reply(b"a page", int(self.query["code"]))

    def route_redirect(self) -> None:
        self.reply(b"moved", int(self.query.get("code", 302)), {"Location": self.query.get("to", self.path)})

    def route_zipped(self) -> None:
        self.reply(gzip.compress(b"x" * int(self.query["size"]), 1), headers={"Content-Encoding": "gzip"})

    def route_cut(self) -> None:
        self.wfile.write(self.query.get("after", "").encode())
        self.close_connection = True

    def route_together(self) -> None:
        self.server.barrier.wait(PATIENCE)
        self.reply(b"x")

    def route_never(self) -> None:
        self.server.event("open").set()
        self.close_connection = True
        self.rfile.read(1)
        self.server.event("closed").set()

    def route_notice(self) -> None:
        self.server.event(self.body.decode()).set()
        self.reply(b"")

    def route_after(self) -> None:
        happened = self.server.event(self.query["event"]).wait(PATIENCE)
        self.reply(self.query["event"].encode(), 200 if happened else 504)
