"""Running the gate, and reading its verdict briefly."""


def check(fmea, *arguments):
    return fmea("check", *arguments, "-f", "json")


def diagnostics(done):
    return [note for part in (*done.json["files"], done.json) for note in part["diagnostics"]]


def findings(done, level="error"):
    return [(note["code"], note["cell"]) for note in diagnostics(done) if note["level"] == level]


def messages(done, code):
    return [note["message"] for note in diagnostics(done) if note["code"] == code]


def statuses(done):
    return [(file["file"], file["status"]) for file in done.json["files"]]
