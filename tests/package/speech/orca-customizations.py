"""Orca loads this from its preferences folder. It prints what Orca would say, a line at a time."""
import json
import os

from gi.repository import GLib
from orca import settings, speech

TICK_MS = 50

# No synthesiser: Orca decides what to say all the same.
settings.speechFactoryModules = []
settings.speechServerFactory = 'none'
settings.enableBraille = settings.enableSound = settings.enableKeyEcho = False
settings.sayAllOnLoad = settings.pageSummaryOnLoad = False


def report(line):
    os.write(1, f'{line}\n'.encode())
    return True


def overhear(name):
    original = getattr(speech, name)

    def overheard(text, *args, **kwargs):
        report(f'SAID {json.dumps(text)}')
        return original(text, *args, **kwargs)

    setattr(speech, name, overheard)


# Orca may load this file more than once.
if not hasattr(speech, 'is_overheard'):
    speech.is_overheard = True
    overhear('_speak')
    overhear('speakCharacter')
    # At this priority it ticks only while Orca has no event to handle.
    GLib.timeout_add(TICK_MS, report, 'IDLE', priority=GLib.PRIORITY_LOW)
