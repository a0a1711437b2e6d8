import 'detent-ui/styles.css';
import './tailwind-4.css';
import '../samples/mount';
