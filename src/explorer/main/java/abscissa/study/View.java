package abscissa.study;

/**
 * One figure of a study, and one tab of a workspace.
 *
 * @param name its value of {@code --view}
 * @param rank tabs stand by rising rank; a workspace opens on its lowest
 */
public record View(String name, String title, String help, Workspace workspace, int rank) {}
