// Installs the development dependencies.
require('./install-locked').installLocked('.');
