"""Starts a tric-playground of the test's own, on a free port."""
import ctypes
import http.client
import json
import re
import subprocess


class Server:
    def __init__(self, bin_folder, *options, **settings):
        self.process = subprocess.Popen([bin_folder / "tric-playground", "--port=0", *options],
                                        stdout=subprocess.PIPE, text=True, **settings)
        self.url, port = re.search(r"http://\S+:(\d+)", self.process.stdout.readline()).group(0, 1)
        self.port = int(port)

    def close(self):
        self.process.terminate()
        self.process.communicate()

    def request(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=100)
        connection.request(method, path, body, headers or {})
        with connection.getresponse() as response:
            status, text = response.status, response.read()
        connection.close()
        return status, text

    def post(self, route, headers=None, **fields):
        status, text = self.request("POST", "/api/" + route, json.dumps(fields), headers)
        return json.loads(text) | {"http": status}

    def run(self, body, declarations="", stdin=""):
        """Runs a main function."""
        headers = ("errno", "fcntl", "signal", "stdio", "stdlib", "string", "sys/stat", "unistd")
        includes = "".join(f"#include <{name}.h>\n" for name in headers)
        return self.post("run", stdin=stdin,
                         source=f"{includes}{declarations}\nint main(void) {{\n{body}\n}}\n")


def refuse_seccomp():
    """For Popen's preexec_fn: makes a system on which no process can set up a filter."""
    library = ctypes.CDLL("libseccomp.so.2")
    library.seccomp_init.restype = ctypes.c_void_p
    allow, refuse, prctl_set_seccomp = 0x7fff0000, 0x00050001, 22
    context = ctypes.c_void_p(library.seccomp_init(allow))
    first_argument = (ctypes.c_uint64 * 3)(4 << 32, prctl_set_seccomp, 0)
    library.seccomp_rule_add(context, refuse, library.seccomp_syscall_resolve_name(b"seccomp"), 0)
    library.seccomp_rule_add_array(context, refuse, library.seccomp_syscall_resolve_name(b"prctl"),
                                   1, first_argument)
    assert library.seccomp_load(context) == 0
