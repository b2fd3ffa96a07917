"""Each model in the page's Python, held against the same model run natively."""

import json
import math
import xml.etree.ElementTree as ET
import zipfile
from base64 import b64decode
from io import BytesIO

import pytest

import rcbond
from rcbond.files.cases import Case
from tests.browser.calculator import call_python
from tests.sheets.readers import named


@pytest.mark.parametrize("model", rcbond.models(), ids=lambda model: model.name)
def test_the_page_gives_the_native_result(page, model):
    examples = list(model.examples.values())
    for inputs in examples[:1] if model.slow else examples:
        case = json.loads(Case(model.name, inputs).to_json())
        found, expected = call_python(page, "calculator.outputs", {"case": case}), model(**inputs)
        assert found["warnings"] == list(expected.warnings)
        for name, value in expected.outputs.items():
            # A curve passes through zero, so its points are held to 1e-9 of its peak.
            floor = 1e-9 * max(map(math.fabs, value), default=0) if isinstance(value, tuple) else 0
            wanted = None if value is None else pytest.approx(value, rel=1e-9, abs=floor)
            assert found["outputs"][name] == wanted, f"{model.name} {name}"


def test_every_quick_model_has_its_word_file_in_the_page(page, site):
    for model in rcbond.models():
        case = Case(model.name, next(iter(model.examples.values())))
        if not model.is_slow(case.given):
            asked = {"case": case.to_dict(), "filename": "a.docx", "site": site}
            with zipfile.ZipFile(BytesIO(b64decode(call_python(page, "sheet.sheet", asked)))) as archive:
                text = ET.fromstring(archive.read("word/document.xml"))
            assert len(named(text, "oMathPara")) >= len(case.run().working), model.name
