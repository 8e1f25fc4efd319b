// Run by PhantomJS: opens the URL given as the only argument.
require('webpage').create().open(require('system').args[1]);
