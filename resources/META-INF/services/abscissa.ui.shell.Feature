abscissa.ui.export.ExportFeature
abscissa.ui.lesson.LessonFeature
