import './tailwind-4.css';
import 'detent-ui/styles.css';
import '../samples/mount';
