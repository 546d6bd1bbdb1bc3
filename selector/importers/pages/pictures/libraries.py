"""Find the libraries that pictures need, which some machines do not have."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

FINDER, READER = "PP-OCRv6_det_small.onnx", "PP-OCRv6_rec_small.onnx"


def model_file(name: str) -> Path | None:
    """A model in rapidocr's wheel. Its own code is not run, as that may download others."""
    package = find_spec("rapidocr")
    file = Path(package.origin).parent / "models" / name if package and package.origin else None
    return file if file and file.is_file() else None


def why_unavailable() -> str:
    """Why text in pictures cannot be recognised here; blank if it can."""
    remedy = "install it with: pip install 'rapidocr>=3.10,<3.11' onnxruntime"
    for library in ("cv2", "onnxruntime"):
        try:
            import_module(library)
        except ImportError as error:
            if "libGL" in str(error):
                remedy = "install opencv-python-headless in place of opencv-python"
            return f"text recognition cannot be loaded ({error}); {remedy}"
    if not (model_file(FINDER) and model_file(READER)):
        return f"the models of text recognition are missing; {remedy}"
    return ""
