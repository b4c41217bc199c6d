"""HTTP, against a server that each test starts."""

import socket
import ssl
import subprocess
import threading

from harness import ROOT, WorldTest, literal
from loopback import Server


class HttpTest(WorldTest):
    def setUp(self) -> None:
        super().setUp()
        self.server = Server()
        self.addCleanup(self.server.stop)

    def at(self, route: str, **query: object) -> str:
        fields = ", ".join(f"{key} = {literal(value)}" for key, value in query.items())
        return f'HTTP("{self.server.url}/{route}", {{. {fields} .}})'

    def test_requests_overlap(self) -> None:
        for count in (40, 300):
            self.server.barrier = threading.Barrier(count)
            fetch = f"lambda(_) = {self.at('together')}.get().length()"
            self.expect(f"sum(map({fetch}, range(0, {count})))", str(count))

    def test_slow_request_loses_to_a_timer_and_the_program_exits(self) -> None:
        timer = f'{self.at("after", event="open")}.get() >> Rwait(20) >> "late"'
        self.expect(f"Let({self.at('never')}.get() | {timer})", '"late"')

    def test_killed_get_is_cancelled_while_the_program_runs(self) -> None:
        race = f"Let({self.at('never')}.get() | {self.at('after', event='open')}.get())"
        self.expect(f"{race} >> {self.at('after', event='closed')}.get()", '"closed"')

    def test_killed_post_is_delivered(self) -> None:
        # The rival takes enough steps for the call to be made, and too few for it to be answered.
        post = f'{self.at("notice")}.post >post> Let(post("sent", "text/plain") | length(range(0, 3)))'
        self.expect(f"{post} >> {self.at('after', event='sent')}.get()", '"sent"')

    def test_killed_post_does_not_hold_the_program(self) -> None:
        post = f'{self.at("never")}.post("", "text/plain")'
        self.expect(f"Let({post} | {self.at('after', event='open')}.get())", '"open"')

    def test_busy_engine_gets_its_answer(self) -> None:
        self.expect(f"Let(repeat(lambda() = 1) >> stop | {self.at('say', text='a')}.get())", '"a"')

    def test_virtual_time_waits_for_a_request(self) -> None:
        program = f"Rwait(1) >> Rtime() | {self.at('say', text='a')}.get()"
        self.expect(program, '"a"', "1", flags=("--time", "virtual"))

    def test_query_values_are_encoded(self) -> None:
        text = "a&b=c#d\r\ne +%é𝄞"
        self.expect(f"{self.at('say', text=text)}.get()", literal(text))
        self.expect(f'HTTP("{self.server.url}/path/é?q=ü").get()', '"/path/%C3%A9?q=%C3%BC"')

    def test_url_object(self) -> None:
        program = f'import class URL = "java.net.URL"\nHTTP(URL("{self.server.url}/path?a=b")).get()'
        self.expect(program, '"/path?a=b"', flags=("--typecheck",))

    def test_post(self) -> None:
        self.expect(f'{self.at("echo")}.post("é\\n", "text/x; a=b")', '"POST text/x; a=b é\\n"')
        self.expect(f'{self.at("echo")}.post("", "text/x")', '"POST text/x "')

    def test_content_type_cannot_add_a_header(self) -> None:
        self.expect_failure(f'{self.at("echo")}.post("", "text/x\\r\\nX-Other: 1")', "content type")
        self.assertEqual(self.server.requests, [])

    def test_charsets(self) -> None:
        for kind, data, text in [
            ("text/plain", "é€𝄞".encode(), "é€𝄞"),
            ("text/plain", b"\xef\xbb\xbfa\xffb", "a\ufffdb"),
            ("text/plain; charset=ISO-8859-1", b"\xe9", "é"),
            ('text/plain; x="a;charset=b"; CharSet="utf-16"', "é𝄞".encode("utf-16"), "é𝄞"),
            ("text/plain;charset=Shift_JIS", "日本".encode("shift_jis"), "日本"),
            ("text/plain", b"", ""),
        ]:
            self.expect(f"{self.at('bytes', kind=kind, hex=data.hex() + ' ')}.get()", literal(text))
        self.expect_failure(
            f"{self.at('bytes', kind='a/b; charset=runes', hex='00')}.get()", "charset `runes`"
        )

    def test_error_statuses(self) -> None:
        for code in (400, 401, 404, 500):
            self.expect_failure(f"{self.at('status', code=code)}.get()", f"status {code}")
        self.expect(f"{self.at('status', code=399)}.get()", '"a page"')

    def test_redirects(self) -> None:
        self.expect(f"{self.at('redirect', to='/say?text=there')}.get()", '"there"')
        self.expect(f'{self.at("redirect", to="/echo", code=307)}.post("b", "a/b")', '"POST a/b b"')
        self.expect(f'{self.at("redirect", to="/echo", code=303)}.post("b", "a/b").substring(0, 3)', '"GET"')
        self.expect_failure(f"{self.at('redirect')}.get()", "redirects")

    def test_only_http_and_https(self) -> None:
        file = self.scratch / "page.txt"
        file.write_text("local")
        self.expect_failure(f'HTTP("{file.as_uri()}").get()', "http:// or https://")
        self.expect_failure(f"{self.at('redirect', to=file.as_uri())}.get()", "other than http or https")

    def test_cut_connection(self) -> None:
        head = "HTTP/1.1 200 OK\r\n"
        for sent in (
            "",
            head + "Server: x\r\n",
            head + "Content-Length: 9\r\n\r\nhalf",
            head + "Transfer-Encoding: chunked\r\n\r\n1\r\na\r\n",
        ):
            self.expect_failure(f"{self.at('cut', after=sent)}.get()", "cut off")

    def test_cut_post_is_not_repeated(self) -> None:
        self.expect_failure(f'{self.at("path")}.get() >> {self.at("cut")}.post("", "a/b")', "cut off")
        self.assertEqual(self.server.requests, ["GET /path", "POST /cut"])

    def test_refused_connection(self) -> None:
        with socket.socket() as unheard:
            unheard.bind(("127.0.0.1", 0))
            self.expect_failure(f'HTTP("http://127.0.0.1:{unheard.getsockname()[1]}/").get()', "refused")

    def test_size_limit_counts_unpacked_bytes(self) -> None:
        self.expect(f"{self.at('zipped', size=64 << 20)}.get().length()", str(64 << 20))
        self.expect_failure(f"{self.at('zipped', size=(64 << 20) + 1)}.get()", "larger than 64 MiB")

    def secure_get(self, name: str) -> str:
        """A call of a new server, whose self-signed certificate is for this name."""
        key, certificate = self.scratch / "key.pem", self.scratch / "certificate.pem"
        request = "openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=test"
        details = ["-addext", f"subjectAltName={name}", "-keyout", str(key), "-out", str(certificate)]
        subprocess.run(request.split() + details, check=True, capture_output=True)
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(certificate, key)
        server = Server(tls)
        self.addCleanup(server.stop)
        return f'HTTP("{server.url}/say?text=secure").get()'

    def test_certificates_are_verified(self) -> None:
        call = self.secure_get("IP:127.0.0.1")
        self.expect_failure(call, "certificate")
        self.environment["SSL_CERT_FILE"] = str(self.scratch / "certificate.pem")
        self.expect(call, '"secure"')
        self.expect_failure(self.secure_get("DNS:another.invalid"), "subject name")

    def test_sandbox_sends_nothing(self) -> None:
        for call in ("get()", 'post("a", "a/b")'):
            self.expect_failure(f"{self.at('echo')}.{call}", "the sandbox refuses HTTP", flags=("--sandbox",))
        self.assertEqual(self.server.requests, [])

    def test_trace_sends_nothing_and_its_stand_in_works(self) -> None:
        program = f'HTTP("{self.server.url}/path").get()'
        result = self.tool("orc-trace", "-e", program)
        self.expect_refusal(result, 4, "a file that defines `HTTP`")
        (self.scratch / "web.inc").write_text(result.stderr.partition("For example:")[2])
        result = self.tool("orc-trace", "--additional-includes", "web.inc", "-e", program)
        self.assertEqual((result.returncode, '!"a page"' in result.stdout), (0, True), result.stderr)
        self.assertEqual(self.server.requests, [])

    def test_race_example(self) -> None:
        never, quick = f"{self.server.url}/never", f"{self.server.url}/say?text=hello"
        for replies, outcome in [
            ([never, quick, "1000000"], f"{quick} won with 5 characters"),
            ([never, never, "50"], "no reply in 50 ms"),
        ]:
            result = self.tool("orc-run", ROOT / "examples" / "race.orc", given="\n".join(replies))
            self.assertEqual((result.returncode, result.stdout), (0, literal(outcome) + "\n"))
