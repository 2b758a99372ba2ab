"""Running the gate, and reading its verdict briefly."""


def check(fmea, *arguments):
    return fmea("check", *arguments, "-f", "json")


def diagnostics(done):
    return [one for part in (*done.json["files"], done.json) for one in part["diagnostics"]]


def findings(done, level="error"):
    return [(one["code"], one["cell"]) for one in diagnostics(done) if one["level"] == level]


def messages(done, code):
    return [one["message"] for one in diagnostics(done) if one["code"] == code]


def statuses(done):
    return [(file["file"], file["status"]) for file in done.json["files"]]
