"""A scripted stand-in for a language model, on the loopback interface.

Told `ges_start {"kind": "project"}`, it calls that tool with those arguments. Given a tool's
result, it repeats it. It is also the hosts' proxy, and refuses, so nothing leaves the machine.
"""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

MODEL = "scripted"


class StandIn(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    @property
    def environment(self):
        proxies = dict.fromkeys(("HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY"), self.url)
        names = proxies | {"NO_PROXY": "127.0.0.1"}
        return names | {name.lower(): value for name, value in names.items()}

    @property
    def tools_offered(self):
        return {each["function"]["name"]: each["function"] for each in self.requests[-1]["tools"]}

    def close(self):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def log_message(self, *arguments):
        pass

    def do_CONNECT(self):
        self.send_error(403)

    def do_GET(self):
        if self.path not in ("/api/tags", "/api/ps"):
            return self.send_error(403)
        return self._send("application/json", json.dumps({"models": [{"model": MODEL}]}))

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        if self.path == "/api/show":
            shown = {"capabilities": ["completion", "tools"], "model_info": {}}
            return self._send("application/json", json.dumps(shown))
        if self.path != "/v1/chat/completions":
            return self.send_error(403)
        self.server.requests.append(request)
        delta, reason = _next_move(request["messages"])
        head = {"id": "1", "object": "chat.completion.chunk", "created": 1, "model": MODEL}
        choices = [{"delta": delta, "finish_reason": None}, {"delta": {}, "finish_reason": reason}]
        events = [json.dumps({**head, "choices": [{"index": 0, **each}]}) for each in choices]
        body = "".join(f"data: {each}\n\n" for each in [*events, "[DONE]"])
        return self._send("text/event-stream", body)

    def _send(self, kind, text):
        body = text.encode()
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


def _next_move(messages):
    last = messages[-1]
    if last["role"] == "tool":
        return {"role": "assistant", "content": last["content"]}, "stop"
    name, _, arguments = last["content"].partition(" ")
    function = {"name": name, "arguments": arguments or "{}"}
    call = {"index": 0, "id": f"call{len(messages)}", "type": "function", "function": function}
    return {"role": "assistant", "tool_calls": [call]}, "tool_calls"
