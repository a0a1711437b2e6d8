// In no sensible order, with the app's Tailwind among them.
import 'detent-ui/styles/xy-pad.css';
import 'detent-ui/styles/toast.css';
import 'detent-ui/styles/volume-slider.css';
import 'detent-ui/styles/date-slider.css';
import 'detent-ui/styles/split-slider.css';
import 'detent-ui/styles/carousel.css';
import './tailwind-4.css';
import 'detent-ui/styles/dial.css';
import 'detent-ui/styles/seek-slider.css';
import 'detent-ui/styles/number-scrubber.css';
import 'detent-ui/styles/compare-slider.css';
import 'detent-ui/styles/color-slider.css';
import 'detent-ui/styles/slider.css';
import 'detent-ui/styles/button.css';
import '../samples/mount';
