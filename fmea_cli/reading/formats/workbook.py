"""Workbooks and Word files: choosing the reader, and turning every kind of damage into a clear refusal."""

import io
from zipfile import ZipFile

from python_calamine import PasswordError

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.reading.formats.excel.xlsx_book import XlsxBook
from fmea_cli.reading.formats.excel.zipped import read_zipped
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.other_formats import ARCHIVE, unsupported
from fmea_cli.reading.formats.package import Package, elements


def read_workbook(file: str, data: bytes, is_zip: bool) -> list[Grid]:
    try:
        if is_zip:
            return _read_archive(file, data)
        from fmea_cli.reading.formats.excel.xls import read_xls

        return read_xls(file, data)
    except PasswordError:
        message = "the file is password-protected. Save a copy without the password."
        raise refusal("password-protected", message, file) from None
    except (FmeaError, KeyboardInterrupt, MemoryError):
        raise
    # A damaged file can raise anything in zip, zlib or XML code; a Rust panic is no Exception at all.
    except BaseException as error:
        raise damaged(file, error) from None


def damaged(file: str, error: BaseException) -> FmeaError:
    message = f"the file is damaged ({error}). Open it in the program that made it, and save it again."
    return refusal("damaged-file", message, file)


def _read_archive(file: str, data: bytes) -> list[Grid]:
    # It stays open, in memory, for the marks that are looked up later.
    archive = ZipFile(io.BytesIO(data))
    if (size := sum(info.file_size for info in archive.infolist())) > limits.UNPACKED_BYTES:
        what = f"the file unpacks to {limits.megabytes(size)}"
        raise limits.too_large(file, what, limits.megabytes(limits.UNPACKED_BYTES))
    package = Package(data, archive)
    if any(info.flag_bits & 1 for info in archive.infolist()) or "encrypted-package" in package.parts:
        raise PasswordError
    if "content.xml" in package.parts:
        from fmea_cli.reading.formats.ods.reader import read_ods

        if b"encryption-data" in package.read("meta-inf/manifest.xml"):
            raise PasswordError
        return read_ods(file, archive)
    main = package.linked(package.links(""), "officedocument", ("workbook.xml", "workbook.bin"))
    if main and main.endswith(".bin"):
        from fmea_cli.reading.formats.excel.xlsb_book import XlsbBook

        return read_zipped(file, package, XlsbBook(package, main))
    if main and (main.endswith("workbook.xml") or elements(package.start(main), "workbook")):
        return read_zipped(file, package, XlsxBook(package, main))
    if text := package.linked(package.links(""), "officedocument", "word/document.xml"):
        from fmea_cli.reading.formats.markup.word import read_word

        if elements(package.start(text), "document"):
            return read_word(file, package, text)
    raise unsupported(file, ARCHIVE)
