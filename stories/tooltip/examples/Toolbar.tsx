import { Button, MergeProvider, Tooltip, TooltipTrigger, TooltipTriggerContext } from 'detent-ui';
import { Bold, Italic, Link } from 'lucide-react';

const tools = [
  { name: 'Bold', Glyph: Bold, keys: 'Ctrl+B' },
  { name: 'Italic', Glyph: Italic, keys: 'Ctrl+I' },
  { name: 'Link', Glyph: Link, keys: 'Ctrl+K' },
];

export function Toolbar() {
  return (
    <MergeProvider values={[[TooltipTriggerContext, { delay: 300, closeDelay: 100 }]]}>
      <div className="mb-8 flex gap-2">
        {tools.map(({ name, Glyph, keys }) => (
          <TooltipTrigger key={name}>
            <Button aria-label={name} variant="soft" color="neutral">
              <Glyph />
            </Button>
            <Tooltip placement="bottom">
              {name} ({keys})
            </Tooltip>
          </TooltipTrigger>
        ))}
      </div>
    </MergeProvider>
  );
}
