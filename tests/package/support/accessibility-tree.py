"""Prints, as one line of JSON, what assistive technology finds in the desktop's web pages."""
import json

import pyatspi


def describe(node):
    entry = {'role': node.getRoleName(), 'name': node.name}
    interfaces = node.get_interfaces()
    if 'Value' in interfaces:
        entry['value'] = node.queryValue().currentValue
    attributes = dict(pair.split(':', 1) for pair in node.getAttributes())
    if 'valuetext' in attributes:
        entry['text'] = attributes['valuetext']
    elif entry['role'] == 'entry':
        entry['text'] = node.queryText().getText(0, -1)
    return entry


def walk(node, is_in_page):
    if is_in_page:
        yield describe(node)
    for child in node:
        if child is not None:
            yield from walk(child, is_in_page or node.getRoleName() == 'document web')


print(json.dumps(list(walk(pyatspi.Registry.getDesktop(0), False))))
