"""Sizing by cost: the value of lost energy, the economic diameter and recoating."""
