import 'detent-ui/unlayered.css';
import '../samples/mount';
