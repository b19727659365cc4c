/** What every panel shares: the open work, background jobs, dialogs and preferences. */
package lydown.ui.state;
