"""Opens the URL given as the only argument in Qt WebEngine."""
import sys

from PyQt5.QtCore import QUrl
from PyQt5.QtWebEngineWidgets import QWebEngineView
from PyQt5.QtWidgets import QApplication

app = QApplication(sys.argv[:1])
view = QWebEngineView()
view.load(QUrl(sys.argv[1]))
view.resize(800, 600)
view.show()
# There is no window manager to give it the focus.
view.activateWindow()
view.setFocus()
app.exec_()
