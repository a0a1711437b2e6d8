// The harder order: the utilities come first and must win, and the reset comes last and must lose.
import './tailwind-3-utilities.css';
import 'detent-ui/unlayered.css';
import './tailwind-3-base.css';
import '../samples/mount';
