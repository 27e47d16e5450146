#include "core/engine/language.h"
#include "core/engine/notice_text.h"
#include "tests/app/gui/driver.h"
#include "tests/support/suite.h"
#include "widgets/views/view_tabs.h"

#include <QtWidgets>

namespace fadescope::test {

class LanguageTest : public QObject {
    Q_OBJECT

    static QStringList matchesIn(const QString& text, const QString& pattern)
    {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
            found << match.captured();
        found.sort();
        found.removeDuplicates();
        return found;
    }

private slots:
    void initTestCase() { Languages::install(Language::Chinese); }

    void localesFindTheirLanguage()
    {
        QCOMPARE(Languages::named("de_AT.UTF-8"), Language::German);
        QCOMPARE(Languages::named("es-419"), Language::Spanish);
        QCOMPARE(Languages::named("zh-Hans-CN"), Language::Chinese);
        QVERIFY(!Languages::named("zh_TW") && !Languages::named("fr_FR") && !Languages::named(""));
    }

    /// `./run lint` sees to it that the files hold every string of the sources.
    void everyStringIsTranslatedWithItsPlaceholders()
    {
        for (const char* const language : {"de", "es", "zh_CN"}) {
            QFile file(QStringLiteral(FADESCOPE_TRANSLATIONS "/fadescope_%1.ts").arg(language));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QXmlStreamReader reader(&file);
            QString source;
            while (!reader.atEnd()) {
                if (reader.readNext() != QXmlStreamReader::StartElement)
                    continue;
                source = reader.name() == u"source" ? reader.readElementText() : source;
                if (reader.isEndElement() || reader.name() != u"translation")
                    continue;
                QVERIFY2(!reader.attributes().hasAttribute("type"), qPrintable(source));
                const QString translation = reader.readElementText();
                const QString kept = R"(%\d+|--[a-z][a-z-]*[a-z]|\*\.[a-z]+)";
                QVERIFY2(!translation.isEmpty() && matchesIn(source, kept) == matchesIn(translation, kept),
                         qPrintable(source));
            }
            QVERIFY(!reader.hasError() && !source.isEmpty());
        }
    }

    void theCoresMessagesAreTranslated()
    {
        const QString text = noticeText({NoticeCode::FileMissing, {"a.cu8"}});
        QVERIFY(text.contains("a.cu8") && text.contains(QRegularExpression(R"(\p{Han})")));
    }

    /// In Chinese, a string that missed tr() stands out.
    void noEnglishPhraseIsLeftInTheWindow()
    {
        Driver user;
        QStringList texts;
        for (const char* const source : {"demo:bursts", "demo:fading", "demo:drive", "demo:sounding"}) {
            user.window.openSource(source);
            user.settle();
            for (const QString& view : ViewTabs::viewNames()) {
                user.window.showView(view);
                user.settle();
                texts << user.visibleText();
            }
        }
        for (const QWidget* const widget : user.window.findChildren<QWidget*>()) {
            texts << widget->toolTip() << widget->accessibleName() << widget->property("text").toString()
                  << widget->property("placeholderText").toString();
            if (const auto* const list = qobject_cast<const QComboBox*>(widget))
                for (int item = 0; item < list->count(); ++item)
                    texts << list->itemText(item);
        }
        for (const QAction* const action : user.window.findChildren<QAction*>())
            texts << (action->objectName().startsWith("language-") ? QString() : action->text());
        QCOMPARE(matchesIn(texts.join('\n'), R"(\b[A-Za-z][a-z]+ [a-z]{3,}\b)").join(", "), "");
    }
};

const Suite<LanguageTest> languageSuite("language");

} // namespace fadescope::test

#include "language_test.moc"
