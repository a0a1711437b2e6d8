import 'detent-ui/styles.css';
import '../samples/mount';
