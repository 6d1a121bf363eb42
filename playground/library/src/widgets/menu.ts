// Only the two parts of Bootstrap that the navigation bar uses. Each finds its own data-bs-toggle attributes.
import 'bootstrap/js/dist/collapse'
import 'bootstrap/js/dist/dropdown'
