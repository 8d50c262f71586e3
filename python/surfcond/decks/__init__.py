"""Card decks and printouts."""
