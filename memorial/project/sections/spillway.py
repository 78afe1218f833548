"""The section vertedouro."""

from memorial.project.section import Section


class Spillway(Section):
    pass
