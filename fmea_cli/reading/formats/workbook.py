"""Workbooks: choosing the reader, and turning every kind of damage into a clear refusal."""

import io
import zipfile

from python_calamine import PasswordError

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.reading.formats.excel import read_xls, read_zipped
from fmea_cli.reading.formats.grid import Grid

_ENCRYPTED_PACKAGE = "EncryptedPackage".encode("utf-16-le")


def read_workbook(file: str, data: bytes, is_zip: bool) -> list[Grid]:
    try:
        if is_zip:
            return _read_archive(file, data)
        if _ENCRYPTED_PACKAGE in data:
            raise PasswordError
        return read_xls(file, data)
    except PasswordError:
        message = "the workbook is password-protected. Save a copy without the password."
        raise refusal("password-protected", message, file) from None
    except (FmeaError, KeyboardInterrupt, MemoryError):
        raise
    # A damaged file can raise anything in zip, zlib or XML code; a Rust panic is no Exception at all.
    except BaseException as error:
        message = f"the workbook is damaged ({error}). Open it in a spreadsheet and save it again."
        raise refusal("damaged-file", message, file) from None


def _read_archive(file: str, data: bytes) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = [info for info in archive.infolist() if info.filename.endswith((".xml", ".rels", ".bin"))]
        if (size := sum(info.file_size for info in members)) > limits.UNPACKED_BYTES:
            what = f"the workbook unpacks to {limits.megabytes(size)}"
            raise limits.too_large(file, what, limits.megabytes(limits.UNPACKED_BYTES))
        if any(info.flag_bits & 1 for info in members):
            raise PasswordError
        if "content.xml" in archive.namelist():
            from fmea_cli.reading.formats.ods import read_ods

            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise PasswordError
            with archive.open("content.xml") as content:
                return read_ods(file, content)
        if "encrypted-package" in archive.namelist():
            raise PasswordError
        # Reading checks each part against its stated size and checksum, which the fast reader does not.
        parts = {info.filename: archive.open(info).read(info.file_size + 1) for info in members}
    if not any(name.lower().endswith(("workbook.xml", "workbook.bin")) for name in parts):
        raise refusal("unsupported-format", "this is an archive or a document, not a workbook.", file)
    return read_zipped(file, data, parts)
